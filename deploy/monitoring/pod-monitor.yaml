apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: lookahead
spec:
  selector:
    matchLabels: { app.kubernetes.io/part-of: lookahead-services }
  # The alerts tell the services apart by their job: gateway, analysis-service or parse-service.
  jobLabel: app.kubernetes.io/name
  podMetricsEndpoints:
    - { port: http, path: /q/metrics, interval: 15s }
