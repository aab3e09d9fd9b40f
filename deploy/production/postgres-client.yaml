# CloudNativePG makes this secret and lookahead-db-app. The authority's private key is left out of the mount.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - { name: postgres-ca, mountPath: /etc/lookahead/postgres, readOnly: true }
      volumes:
        - name: postgres-ca
          secret:
            secretName: lookahead-db-ca
            items: [{ key: ca.crt, path: ca.crt }]
