from django.urls import path

from heatweb.reference import views

urlpatterns = [
    path("search/", views.search, name="search"),
    path("glossary/", views.terms, name="glossary"),
    path("glossary/symbols/", views.symbols, name="symbols"),
    path("formulas/", views.formula_sheets, name="formula-sheets"),
    path("formulas/<chapter:chapter>/", views.formulas, name="formulas"),
    path("corrections/", views.sources, name="sources"),
    path("corrections/<slug:book>/", views.corrections, name="corrections"),
]
