apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - pod-monitor.yaml
  - alerts.yaml

configMapGenerator:
  - name: lookahead-dashboard
    files: [dashboard.json]
    options:
      disableNameSuffixHash: true
      # The label by which Grafana's sidecar finds dashboards.
      labels: { grafana_dashboard: "1" }
