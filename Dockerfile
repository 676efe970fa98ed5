FROM python:3.11-slim
COPY . /src
RUN pip install --no-cache-dir --constraint /src/requirements.txt /src \
    && rm -r /src \
    && useradd --create-home brut \
    && install -d -o brut /data
USER brut
ENV BRUT_DATA_DIR=/data
VOLUME /data
EXPOSE 8000
HEALTHCHECK CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
CMD ["brut-sandbox", "serve", "--host", "0.0.0.0"]
