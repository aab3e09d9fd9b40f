# The three services, for a cluster that has its own Kafka and PostgreSQL. An overlay gives their addresses
# and lets the pods reach them. The secrets lookahead-admin and lookahead-db-app are yours to make.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - gateway.yaml
  - workers.yaml
  - disruption-budgets.yaml
  - network-policies.yaml

patches:
  - path: pod.yaml
    target: { kind: Deployment }

configMapGenerator:
  - name: lookahead
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - QUARKUS_HTTP_HOST=0.0.0.0
      - QUARKUS_HTTP_PORT=8080
  - name: lookahead-gateway
    literals:
      - JAVA_TOOL_OPTIONS=-XX:+ExitOnOutOfMemoryError
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres:5432/lookahead
