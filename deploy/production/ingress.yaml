apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: lookahead
  annotations:
    # For NGINX, which passes WebSocket upgrades by itself but would close a quiet socket after a minute and
    # refuse an LMS's zip. Another controller needs its own words for these.
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-body-size: 110m
    # A sign-in link carries its token in the address.
    nginx.ingress.kubernetes.io/enable-access-log: "false"
spec:
  ingressClassName: nginx
  tls:
    - hosts: [lookahead.example.edu]
      secretName: lookahead-tls
  rules:
    - host: lookahead.example.edu
      http:
        paths:
          - path: /q/metrics
            pathType: Prefix
            backend:
              service: { name: closed, port: { name: http } }
          - path: /
            pathType: Prefix
            backend:
              service: { name: gateway, port: { name: http } }
---
# Has no pods, so what is routed here is not served. Ingress has no other way to say so.
apiVersion: v1
kind: Service
metadata:
  name: closed
spec:
  ports:
    - { name: http, port: 80 }
