"""The production server.

waitress speaks HTTP everywhere: it gathers a whole request before a thread takes it, and buffers the answer, so a slow
phone holds a socket and nothing else. Where there is `fork`, gunicorn keeps several processes of it running.
"""
