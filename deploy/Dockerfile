# One image for each service. From the repository's root:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=gateway -t lookahead/gateway:1.0.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -DskipTests -pl gateway,analysis-service,parse-service -am package

FROM eclipse-temurin:17-jre
ARG SERVICE
WORKDIR /opt/lookahead
COPY --from=build /source/${SERVICE}/target/quarkus-app/ ./
USER 10001:10001
EXPOSE 8080
# With less inlining, a new replica on a core or two reaches its speed sooner.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-Dfile.encoding=UTF-8", \
  "-XX:MaxInlineLevel=6", "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=600", "-jar", "quarkus-run.jar"]
