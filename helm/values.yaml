image:
  # Build the Dockerfile and push it to a registry of your own.
  repository: bandlot
  # By default the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# The chart runs no PostgreSQL. Each pod opens up to poolSize connections to yours.
database:
  # Required, as in jdbc:postgresql://postgres:5432/bandlot.
  url: ""
  username: bandlot
  poolSize: 20

secrets:
  # A Secret of your own with the keys database-password, sealing-key and regulator-key, and while the sealing key is
  # being changed, previous-sealing-key. By default it has the name of the Service.
  existingSecret: ""
  # Or give the values, and the chart makes that Secret. It invents none: a sealing key that changed at an upgrade
  # would lock the data away.
  databasePassword: ""
  sealingKey: ""
  regulatorKey: ""
  previousSealingKey: ""

# These pods take the requests, and open and close rounds.
api:
  replicas: 2
  resources:
    requests: {cpu: "1", memory: 2Gi}
    limits: {memory: 2Gi}
  nodeSelector: {}
  tolerations: []

# These pods clear rounds.
worker:
  replicas: 1
  concurrentRounds: 2
  # For each round; 0 takes as many as the pod's CPU limit or, without one, its CPU request.
  threads: 0
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  nodeSelector: {}
  tolerations: []

limits:
  bodySize: 64MB
  requestsPerSecond: 5000
  requestBurst: 20000

oidc:
  issuer: ""
  audience: ""

# Further environment variables for all pods, as NAME: value.
extraEnv: {}
podAnnotations: {}

service:
  type: ClusterIP
  port: 8080

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  # Raise the controller's own limit on bodies here, to limits.bodySize.
  annotations: {}
