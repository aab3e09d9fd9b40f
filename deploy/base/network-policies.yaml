# The services may look up names, and nothing more until an overlay allows it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services-default
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: lookahead-services }
  policyTypes: [Ingress, Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: kube-system }
      ports:
        - { protocol: UDP, port: 53 }
        - { protocol: TCP, port: 53 }
