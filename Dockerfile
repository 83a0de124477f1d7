FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/larzeh && /opt/larzeh/bin/pip install --no-cache-dir -c constraints.txt ".[postgres]"

FROM python:3.11-slim
RUN useradd --system --uid 10001 larzeh && install -d -o larzeh -m 700 /data
COPY --from=build /opt/larzeh /opt/larzeh
ENV PATH=/opt/larzeh/bin:$PATH LARZEH_DATA=/data
USER larzeh
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=20s CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/healthz', timeout=5)"]
CMD ["larzeh", "serve", "--host", "0.0.0.0"]
