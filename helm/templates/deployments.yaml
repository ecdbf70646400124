{{- range $component := list "api" "worker" }}
{{- $pods := index $.Values $component }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "bandlot.name" $ }}-{{ $component }}
  labels:
    {{- include "bandlot.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $component }}
spec:
  replicas: {{ $pods.replicas }}
  selector:
    matchLabels:
      {{- include "bandlot.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  template:
    metadata:
      labels:
        {{- include "bandlot.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ $component }}
      annotations:
        checksum/secret: {{ include (print $.Template.BasePath "/secret.yaml") $ | sha256sum }}
        prometheus.io/scrape: "true"
        prometheus.io/port: "8081"
        prometheus.io/path: /actuator/prometheus
        {{- with $.Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add variables named BANDLOT_..., which read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      imagePullSecrets: {{ toJson $.Values.image.pullSecrets }}
      nodeSelector: {{ toJson $pods.nodeSelector }}
      tolerations: {{ toJson $pods.tolerations }}
      containers:
        - name: bandlot
          image: "{{ $.Values.image.repository }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          env:
            - name: BANDLOT_WORKER_ENABLED
              value: {{ eq $component "worker" | quote }}
            {{- if eq $component "worker" }}
            - name: BANDLOT_WORKER_CONCURRENT_ROUNDS
              value: {{ $pods.concurrentRounds | int | quote }}
            - name: BANDLOT_WORKER_THREADS
              value: {{ $pods.threads | int | quote }}
            {{- end }}
            {{- $processors := include "bandlot.processorOption" ($pods.resources | default dict) }}
            {{- with list $processors $.Values.extraEnv.JAVA_TOOL_OPTIONS | compact }}
            - name: JAVA_TOOL_OPTIONS
              value: {{ join " " . | quote }}
            {{- end }}
            {{- include "bandlot.environment" $ | nindent 12 }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 8081}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: management}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: management}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          {{- if eq $component "api" }}
          lifecycle:
            # Requests keep coming until the Service has dropped the pod.
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          resources: {{ toJson $pods.resources }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            # The solvers' native libraries are unpacked here.
            - {name: temporary, mountPath: /tmp}
      volumes:
        - {name: temporary, emptyDir: {}}
{{- end }}
