apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: { strimzi.io/cluster: lookahead }
spec:
  replicas: 3
  roles: [controller, broker]
  storage: { type: persistent-claim, size: 20Gi, deleteClaim: false }
  resources:
    requests: { cpu: 500m, memory: 2Gi }
    limits: { memory: 2Gi }
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: lookahead
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: { type: scram-sha-512 }
        networkPolicyPeers:
          - podSelector:
              matchLabels: { app.kubernetes.io/part-of: lookahead-services }
          - namespaceSelector:
              matchLabels: { kubernetes.io/metadata.name: keda }
    authorization: { type: simple }
    config:
      # The services make their own topics, with this replication.
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
  entityOperator:
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: lookahead-services
  labels: { strimzi.io/cluster: lookahead }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: lookahead., patternType: prefix }
        operations: [Create, Describe, DescribeConfigs, AlterConfigs, Read, Write]
      - resource: { type: group, name: lookahead., patternType: prefix }
        operations: [Describe, Read]
---
# KEDA needs offsets, and has no business with the records.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: lookahead-scaler
  labels: { strimzi.io/cluster: lookahead }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: lookahead., patternType: prefix }
        operations: [Describe]
      - resource: { type: group, name: lookahead., patternType: prefix }
        operations: [Describe]
