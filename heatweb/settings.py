"""Settings. docs/running.md lists the environment variables."""

import os
from datetime import timedelta

from csp.constants import NONE, SELF

from heatweb import installation

DATA_DIR = installation.data_dir()
SECRET_KEY = installation.secret_key(DATA_DIR)
DEBUG = os.environ.get("HEATWEB_DEBUG") == "1"
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("HEATWEB_ALLOWED_HOSTS", "").replace(",", " ").split(),
]
if PUBLIC_HOST := installation.public_host():
    ALLOWED_HOSTS.append(PUBLIC_HOST.partition(":")[0])
    CSRF_TRUSTED_ORIGINS = [f"https://{PUBLIC_HOST}"]
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT, SECURE_SSL_HOST, SECURE_REDIRECT_EXEMPT = True, PUBLIC_HOST, ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "heatweb",
    "heatweb.workbench",
    "heatweb.accounts",
    "heatweb.examples",
    "heatweb.authoring",
    "heatweb.quizzes",
    "heatweb.courses",
    "heatweb.explore",
    "heatweb.reference",
    # Chapters, in teaching order.
    "heatweb.chapters.conduction",
    "heatweb.chapters.transient",
    "heatweb.chapters.convection",
    "heatweb.chapters.boiling",
    "heatweb.chapters.condensation",
    "heatweb.chapters.exchangers",
    "heatweb.chapters.mass_transfer",
    "heatweb.chapters.cycles",
    "heatweb.chapters.lab",
    # Last, so that the site's own translations come before theirs.
    "django.contrib.admin",
    "axes",
]
MIDDLEWARE = [
    "heatweb.operations.middleware.forwarded_address",
    "heatweb.operations.middleware.read_as_utf8",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "heatweb.operations.middleware.ContentSecurityPolicy",
    "heatweb.operations.rate_limit.RateLimit",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "heatweb.urls"
WSGI_APPLICATION = "heatweb.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [installation.ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "heatweb.workbench.templatetags.workbench"],
        },
    }
]

DATABASES = {"default": installation.database(DATA_DIR) | {"CONN_MAX_AGE": None}}
REDIS_URL = installation.redis_url()
CACHES = {
    name: {
        "BACKEND": "heatweb.operations.cache.SlotCache",
        "LOCATION": REDIS_URL or str(DATA_DIR / "cache" / name),
        "KEY_PREFIX": f"heatweb-{name}",
        "TIMEOUT": 7 * 24 * 3600,
        "OPTIONS": {"MAX_ENTRIES": 4096},
    }
    for name in ("default", "charts")
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# In a wheel the fixtures lie inside an app, where Django looks anyway and must not be told to.
FIXTURE_DIRS = [installation.ASSETS_DIR / "fixtures"] if installation.IS_CHECKOUT else []

DATA_UPLOAD_MAX_MEMORY_SIZE = 64 * 1024
DATA_UPLOAD_MAX_NUMBER_FILES = 1
# For each address. 300 students behind one may each send three forms and load seven more things in 20 seconds.
RATES = {"requests": "3000 per 20 seconds", "posts": "900 per 20 seconds", "passwords": "600 per 10 minutes"}
RATE_LIMITS = {} if os.environ.get("HEATWEB_RATE_LIMIT") == "off" else RATES
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{name: [NONE] for name in ("default-src", "base-uri", "frame-ancestors")},
        **{name: [SELF] for name in ("script-src", "style-src", "img-src", "font-src", "connect-src", "form-action")},
    }
}

LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "account"
LOGOUT_REDIRECT_URL = "home"
CSRF_FAILURE_VIEW = "heatweb.accounts.views.stale_form"
AUTHENTICATION_BACKENDS = ["heatweb.accounts.throttle.ThrottledBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]
# By address alone, one student would lock out a class. By name alone, anyone anywhere could lock out a student.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_CALLABLE = "heatweb.accounts.throttle.too_many_requests"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("ar", "العربية")]
LOCALE_PATHS = [installation.PACKAGE_DIR / "locale"]
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATICFILES_DIRS = [installation.ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "heatweb.storage.StaticStorage"},
}
WHITENOISE_USE_FINDERS = DEBUG or not STATIC_ROOT.is_dir()

# With DEBUG off, Django's default is to mail errors and print nothing.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"]},
}
