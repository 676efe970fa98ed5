FROM python:3.11-slim
COPY . /src
RUN pip install --no-cache-dir --constraint /src/requirements.txt /src \
    && rm -r /src \
    && useradd --create-home --uid 10001 brut \
    && install -d -o brut /data
USER brut
ENV BRUT_DATA_DIR=/data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=10s --start-period=60s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"]
CMD ["brut-sandbox", "serve", "--host", "0.0.0.0"]
