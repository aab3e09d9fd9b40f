apiVersion: apps/v1
kind: Deployment
metadata:
  name: analysis-service
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: analysis-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: analysis-service }
    spec:
      containers:
        - name: service
          image: lookahead/analysis-service:1.0.0
          envFrom:
            - configMapRef: { name: lookahead }
          resources:
            requests: { cpu: 500m, memory: 800Mi }
            limits: { memory: 800Mi }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: parse-service
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: parse-service }
  template:
    metadata:
      labels: { app.kubernetes.io/name: parse-service }
    spec:
      containers:
        - name: service
          image: lookahead/parse-service:1.0.0
          envFrom:
            - configMapRef: { name: lookahead }
          resources:
            requests: { cpu: 500m, memory: 800Mi }
            limits: { memory: 800Mi }
