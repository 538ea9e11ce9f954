from django.contrib import admin
from django.urls import path

from heatweb.accounts import views

urlpatterns = [
    path("accounts/", views.account, name="account"),
    path("accounts/login/", views.sign_in, name="login"),
    path("accounts/signup/", views.sign_up, name="signup"),
    path("accounts/logout/", views.sign_out, name="logout"),
    path("accounts/password/", views.ChangePassword.as_view(), name="change-password"),
    path("accounts/delete/", views.delete_account, name="delete-account"),
    path("admin/", admin.site.urls),
]
