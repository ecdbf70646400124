# Every optional part of the chart, with values that YAML does not read as text.
image:
  tag: "20261225"
  pullSecrets: [regcred, {name: mirror}]
database:
  url: jdbc:postgresql://postgres:5432/bandlot
  caSecret: database-ca
secrets:
  databasePassword: "012345678"
  sealingKey: "1234567890123456789012345678901234567890"
  regulatorKey: the-regulator-key-of-the-tests
oidc:
  issuer: https://issuer.example/
  audience: bandlot
  caSecret: issuer-ca
limits:
  bodySize: 67108864
  requestBurst: 10000000
worker:
  nodeSelector: {solver: true, generation: 7}
  tolerations:
    - {key: solver, operator: Equal, value: true, effect: NoExecute, tolerationSeconds: 3600000}
    - {key: spot, operator: Exists}
extraEnv:
  BANDLOT_WORKER_THREADS: 3
  BANDLOT_REGULATOR_KEY: a-key-from-extra-env
  MANAGEMENT_SERVER_PORT: 9091
  JAVA_TOOL_OPTIONS: -Xss2m
  LARGE: 5000000000
  FLAG: false
extraVolumes:
  - {name: terrain, configMap: {name: terrain}}
extraVolumeMounts:
  - {name: terrain, mountPath: /terrain, readOnly: true}
podAnnotations:
  build: 20261225
  prometheus.io/scrape: false
ingress:
  enabled: true
  host: auctions.example
  className: nginx
  tlsSecret: "2027"
  annotations:
    nginx.ingress.kubernetes.io/proxy-read-timeout: 3600
