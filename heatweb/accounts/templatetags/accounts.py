from django import template

from heatweb.accounts.roles import is_instructor

register = template.Library()
register.filter(is_instructor)
