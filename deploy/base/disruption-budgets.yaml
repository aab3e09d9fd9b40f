apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: analysis-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: analysis-service }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: parse-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: parse-service }
