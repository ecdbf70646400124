# Put a tag, name, password or key in quotes if it looks like a number. YAML would change it, so the chart refuses it.

image:
  # Build the Dockerfile and push it to a registry of your own.
  repository: bandlot
  # By default the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  # Names of Secrets, as in [regcred].
  pullSecrets: []

# The chart runs no PostgreSQL. Each pod opens up to poolSize + 2 connections to yours.
database:
  # Required, as in jdbc:postgresql://postgres:5432/bandlot.
  url: ""
  username: bandlot
  poolSize: 20
  # A Secret whose key ca.crt holds the CA of the server's certificate. With it, connections use sslmode=verify-full.
  caSecret: ""

secrets:
  # A Secret of your own with the keys database-password, sealing-key and regulator-key, and while the sealing key is
  # being changed, previous-sealing-key. By default it has the name of the Service.
  existingSecret: ""
  # Or give the values, and the chart makes that Secret. It generates none, since the data could not be read if the
  # sealing key changed at an upgrade.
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
  # A Secret whose key ca.crt holds the CA of the issuer's certificate, if that is a private one.
  caSecret: ""

# How long a pod may take to start before it is restarted. That includes migrating the schema at an upgrade.
startupSeconds: 3600

# Further environment variables for all pods, as NAME: value. Each replaces the chart's own variable of that name, except
# that JAVA_TOOL_OPTIONS is added to the chart's.
extraEnv: {}
# Further volumes for all pods, and where to mount them, as in a Pod's volumes and volumeMounts.
extraVolumes: []
extraVolumeMounts: []
# These too replace the chart's own.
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
