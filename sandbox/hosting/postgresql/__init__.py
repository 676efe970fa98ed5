"""The database backend for `DATABASE_URL`. Nothing else imports psycopg."""
