from django.conf import settings
from django.db import models


class Course(models.Model):
    name = models.CharField(max_length=200)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="taught_courses")
    students = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="joined_courses", blank=True)

    def __str__(self) -> str:
        return self.name
