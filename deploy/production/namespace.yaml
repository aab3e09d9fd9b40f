apiVersion: v1
kind: Namespace
metadata:
  name: lookahead
  labels:
    pod-security.kubernetes.io/enforce: baseline
