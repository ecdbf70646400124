FROM --platform=$BUILDPLATFORM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package
COPY docker docker
ARG TARGETPLATFORM
RUN sh docker/extract-for-platform target/bandlot.jar image $TARGETPLATFORM

# Not Alpine: OR-Tools and the embedded PostgreSQL need glibc.
FROM eclipse-temurin:17-jre
RUN groupadd --gid 10001 bandlot \
    && useradd --uid 10001 --gid bandlot --no-create-home --home-dir /data bandlot \
    && install --directory --owner bandlot --group bandlot /data
WORKDIR /app
COPY --from=build /build/image/lib lib
COPY --from=build /build/image/bandlot.jar bandlot.jar
USER 10001:10001
ENV BANDLOT_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=2m --interval=10s --timeout=5s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${MANAGEMENT_SERVER_PORT:-${SERVER_PORT:-8080}} && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.1 200' <&3"]
# The base image's script adds /certificates/*.crt to Java's trust store if USE_SYSTEM_CA_CERTS is set, and then runs Java.
# The heap takes 60% of the container's memory, and the rest is for the solvers, which work outside it.
ENTRYPOINT ["/__cacert_entrypoint.sh", "java", "-XX:MaxRAMPercentage=60", "-jar", "bandlot.jar"]
