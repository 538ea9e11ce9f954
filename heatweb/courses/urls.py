from django.urls import include, path

from heatweb.courses.views import concepts, courses, exports, quizzes, reports, student

course = [
    path("", courses.course, name="teach-course"),
    path("examples/", courses.examples, name="course-examples"),
    path("admission/", courses.admission, name="course-admission"),
    path("settings/", courses.settings, name="course-settings"),
    path("delete/", courses.delete, name="delete-course"),
    path("new-quiz/", quizzes.new, name="new-quiz"),
    path("students/", reports.students, name="course-students"),
    path("students/<int:student_id>/", reports.student, name="course-student"),
    path("students/<int:student_id>/remove/", reports.remove_student, name="remove-student"),
    path("marks.csv", reports.download_marks, name="course-marks"),
]
quiz = [
    path("", quizzes.quiz, name="teach-quiz"),
    path("questions/", quizzes.questions, name="quiz-questions"),
    path("new-concept/", concepts.new, name="quiz-new-concept"),
    path("publish/", quizzes.publish, name="publish-quiz"),
    path("settings/", quizzes.settings, name="quiz-settings"),
    path("delete/", quizzes.delete, name="delete-quiz"),
    path("report/", reports.report, name="quiz-report"),
    path("report/<slug:name>.<slug:file_type>", reports.chart, name="quiz-chart"),
    path("export/", exports.export, name="quiz-export"),
    path("moodle.xml", exports.export, {"to": "moodle"}, name="quiz-moodle"),
    path("sheet/", exports.export, {"to": "sheet"}, name="quiz-sheet"),
    path("key/", exports.export, {"to": "key"}, name="quiz-key"),
]
urlpatterns = [
    path("courses/", student.courses, name="courses"),
    path("courses/<int:course_id>/", student.course, name="course"),
    path("courses/<int:course_id>/leave/", student.leave, name="leave-course"),
    path("courses/quizzes/<int:quiz_id>/start/<int:number>/", student.start, name="start-class-quiz"),
    path("teach/", courses.teach, name="teach"),
    path("teach/courses/<int:course_id>/", include(course)),
    path("teach/quizzes/<int:quiz_id>/", include(quiz)),
    path("teach/concepts/new/", concepts.new, name="new-concept"),
    path("teach/concepts/<int:concept_id>/", concepts.edit, name="edit-concept"),
    path("teach/concepts/<int:concept_id>/delete/", concepts.delete, name="delete-concept"),
]
