from django.conf.urls.i18n import i18n_patterns
from django.urls import include, path, re_path, register_converter

from heatweb import views
from heatweb.chapters import views as chapters
from heatweb.chapters.registry import ChapterConverter
from heatweb.examples import api as examples_api
from heatweb.examples import views as examples
from heatweb.operations import errors
from heatweb.properties import views as properties
from heatweb.quizzes import api as practice_api
from heatweb.workbench import api as solvers_api
from heatweb.workbench import endpoints
from heatweb.workbench import views as workbench

register_converter(ChapterConverter, "chapter")
handler400, handler500 = errors.bad_request, errors.server_error

api = [
    path("v1/solvers", solvers_api.index),
    path("v1/solvers/<str:solver_id>", solvers_api.solve),
    path("v1/examples", examples_api.index),
    path("v1/examples/<str:example_id>", examples_api.solve),
    path("v1/practice/<str:example_id>", practice_api.practice),
    re_path("", endpoints.not_found),
]
chapter = [
    path("", chapters.chapter, name="chapter"),
    path("lessons/<slug:slug>/", chapters.lesson, name="lesson"),
    path("<slug:solver_id>/", workbench.solver, name="solver"),
    path("<slug:solver_id>/solution/", workbench.solution, name="solution"),
    path("<slug:solver_id>/charts/<slug:name>.<slug:file_type>", workbench.chart, name="chart"),
]
urlpatterns = [
    path("healthz", views.health),
    path("api/", include(api)),
    *i18n_patterns(
        path("", chapters.home, name="home"),
        path("about/", views.about, name="about"),
        path("examples/", examples.index, name="examples"),
        path("examples/<slug:example_id>/", examples.example, name="example"),
        path("properties/", properties.tables, name="properties"),
        path("properties/table.csv", properties.download, name="properties-csv"),
        # These two have pages where a chapter has its solvers.
        path("", include("heatweb.quizzes.urls")),
        path("", include("heatweb.chapters.lab.urls")),
        path("<chapter:chapter>/", include(chapter)),
        path("", include("heatweb.explore.urls")),
        path("", include("heatweb.accounts.urls")),
        path("", include("heatweb.authoring.urls")),
        path("", include("heatweb.courses.urls")),
        path("", include("heatweb.reference.urls")),
    ),
]
