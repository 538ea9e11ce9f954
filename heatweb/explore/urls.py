from django.urls import include, path

from heatweb.explore import views
from heatweb.explore.forms import CompareForm, SensitivityForm
from heatweb.explore.sweep_form import SweepForm

FORMS = (SweepForm, SensitivityForm, CompareForm)
tools = [
    *(path(f"{form.tool}/", views.tool, {"form_class": form}, form.tool) for form in FORMS),
    *(path(f"{form.tool}.<slug:file_type>", views.file, {"form_class": form}, f"{form.tool}-file") for form in FORMS),
    path("send/", views.send, name="send"),
    path("send/<slug:route>/", views.sent, name="sent"),
]
urlpatterns = [path("<chapter:chapter>/<slug:solver_id>/", include(tools))]
