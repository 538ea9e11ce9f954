from django.urls import include, path

from heatweb.chapters.lab import views
from heatweb.chapters.lab.forms import ExperimentForm, FitForm

urlpatterns = [
    path(
        f"lab/{name}/",
        include(
            [
                path("", views.page, name=f"lab-{name}"),
                path("report/", views.report, name=f"lab-{name}-report"),
                path("table.csv", views.download, name=f"lab-{name}-csv"),
                path("charts/<slug:chart_name>.<slug:file_type>", views.chart, name=f"lab-{name}-chart"),
            ]
        ),
        {"form_class": form_class, "name": name},
    )
    for name, form_class in (("experiment", ExperimentForm), ("fits", FitForm))
]
