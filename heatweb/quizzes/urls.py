from django.urls import path

from heatweb.quizzes.views import checks, questions, quizzes

urlpatterns = [
    path("practice/", quizzes.index, name="practice-index"),
    path("practice/<slug:example_id>/", questions.practice, name="practice"),
    path("practice/<slug:example_id>/check/", checks.practice, name="check-practice"),
    path("progress/", quizzes.progress, name="progress"),
    path("review/", quizzes.quiz, name="review"),
    path("<chapter:chapter>/quiz/", quizzes.quiz, name="chapter-quiz"),
    path("quizzes/<uuid:sitting_id>/", quizzes.sitting, name="sitting"),
    path("quizzes/<uuid:sitting_id>/<int:position>/", questions.question, name="question"),
    path("quizzes/<uuid:sitting_id>/<int:position>/check/", checks.question, name="check-question"),
    path("examples/<slug:example_id>/check/", checks.example, name="check-example"),
    path("<chapter:chapter>/<slug:solver_id>/check/", checks.solver, name="check-solver"),
]
