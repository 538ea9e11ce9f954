from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class QuizzesConfig(AppConfig):
    name = "heatweb.quizzes"

    def ready(self) -> None:
        from heatweb.quizzes.sittings import move_to_account

        user_logged_in.connect(move_to_account)
