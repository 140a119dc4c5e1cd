# From the project's folder: docker build -f deploy/Dockerfile -t byaj .
FROM python:3.12-slim AS build
COPY pyproject.toml README.md /src/
COPY bot /src/bot
COPY calc /src/calc
COPY parsing /src/parsing
RUN python -m venv /opt/byaj && /opt/byaj/bin/pip install --no-cache-dir '/src[postgres]'

FROM python:3.12-slim
RUN useradd --uid 10001 byaj && install -d -o byaj -m 700 /data
COPY --from=build /opt/byaj /opt/byaj
ENV PATH=/opt/byaj/bin:$PATH \
    BYAJ_DATABASE_URL=sqlite:////data/byaj.db \
    BYAJ_LISTEN=0.0.0.0:8080
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK CMD ["python", "-c", "import urllib.request as u; u.urlopen('http://127.0.0.1:8080/healthz', timeout=3)"]
CMD ["byaj", "run"]
