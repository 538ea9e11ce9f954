from django.urls import include, path

from heatweb.authoring import views

examples = [
    path("new/", views.start, name="start-example"),
    path("new/<slug:solver_id>/", views.new, name="new-example"),
    path("import/", views.import_, name="import-examples"),
    path("export/", views.export, name="export-examples"),
    path("<slug:example_id>/", views.edit, name="edit-example"),
    path("<slug:example_id>/copy/", views.copy, name="copy-example"),
    path("<slug:example_id>/export/", views.export, name="export-example"),
    path("<slug:example_id>/unpublish/", views.unpublish, name="unpublish-example"),
    path("<slug:example_id>/delete/", views.delete, name="delete-example"),
]
urlpatterns = [path("teach/examples/", include(examples))]
