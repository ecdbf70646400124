{{- include "bandlot.requireExactText" .Values }}
{{- $extraEnv := .Values.extraEnv | default dict }}
{{- $httpPort := include "bandlot.text" ($extraEnv.SERVER_PORT | default 8080) }}
{{- $managementPort := include "bandlot.text" ($extraEnv.MANAGEMENT_SERVER_PORT | default 8081) }}
{{- $annotations := dict
    "checksum/secret" (include (print .Template.BasePath "/secret.yaml") . | sha256sum)
    "prometheus.io/scrape" "true"
    "prometheus.io/port" $managementPort
    "prometheus.io/path" "/actuator/prometheus" }}
{{- range $name, $value := .Values.podAnnotations }}{{ $_ := set $annotations $name $value }}{{ end }}
{{- $caSecrets := dict }}
{{- range $peer := list "database" "oidc" }}
{{- with (index $.Values $peer).caSecret }}{{ $_ := set $caSecrets (print $peer "-ca") . }}{{ end }}
{{- end }}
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
  replicas: {{ include "bandlot.text" $pods.replicas }}
  selector:
    matchLabels:
      {{- include "bandlot.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  template:
    metadata:
      labels:
        {{- include "bandlot.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ $component }}
      annotations: {{ include "bandlot.textMap" $annotations }}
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
      {{- with $.Values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - {{ ternary (dict "name" .) . (kindIs "string" .) | include "bandlot.textMap" }}
        {{- end }}
      {{- end }}
      nodeSelector: {{ include "bandlot.textMap" ($pods.nodeSelector | default dict) }}
      {{- with $pods.tolerations }}
      tolerations:
        {{- range . }}
        - {{ merge (pick . "value" | include "bandlot.textMap" | fromJson) (omit . "value") | toJson }}
        {{- end }}
      {{- end }}
      containers:
        - name: bandlot
          image: "{{ $.Values.image.repository }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          env:
            {{- $context := dict "root" $ "component" $component "httpPort" $httpPort "managementPort" $managementPort }}
            {{- include "bandlot.environment" $context | trim | nindent 12 }}
          ports:
            - {name: http, containerPort: {{ $httpPort }}}
            - {name: management, containerPort: {{ $managementPort }}}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: management}
            periodSeconds: 2
            failureThreshold: {{ div ($.Values.startupSeconds | default 3600) 2 | max 1 }}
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
            # The pod serves for a while longer, since requests keep coming until the Service has dropped it.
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
            {{- range $name, $_ := $caSecrets }}
            - {name: {{ $name }}, mountPath: /etc/bandlot/{{ $name }}, readOnly: true}
            {{- end }}
            {{- range $.Values.extraVolumeMounts }}
            - {{ toJson . }}
            {{- end }}
      volumes:
        - {name: temporary, emptyDir: {}}
        {{- range $name, $secret := $caSecrets }}
        # Only the certificate is mounted, since such a Secret often holds the CA's private key too.
        - name: {{ $name }}
          secret: {secretName: {{ $secret | quote }}, items: [{key: ca.crt, path: ca.crt}]}
        {{- end }}
        {{- range $.Values.extraVolumes }}
        - {{ toJson . }}
        {{- end }}
{{- end }}
