# Strimzi makes both secrets: the user's from the KafkaUser, and the certificate with the cluster.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: lookahead-services, key: sasl.jaas.config }
          volumeMounts:
            - { name: kafka-ca, mountPath: /etc/lookahead/kafka, readOnly: true }
      volumes:
        - name: kafka-ca
          secret:
            secretName: lookahead-cluster-ca-cert
            items: [{ key: ca.crt, path: ca.crt }]
