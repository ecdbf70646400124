{{- define "bandlot.name" -}}
{{- ternary .Release.Name (printf "%s-bandlot" .Release.Name) (contains "bandlot" .Release.Name) | trunc 56 | trimSuffix "-" -}}
{{- end }}

{{- define "bandlot.secretName" -}}
{{- .Values.secrets.existingSecret | default (include "bandlot.name" .) -}}
{{- end }}

{{- define "bandlot.selector" -}}
app.kubernetes.io/name: bandlot
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "bandlot.labels" -}}
{{ include "bandlot.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* Given a pod's resources. With no CPU limit Java would count, and start threads for, every processor of the node. */}}
{{- define "bandlot.processorOption" -}}
{{- $request := dig "requests" "cpu" "" . | default "" | toString -}}
{{- if and $request (not (dig "limits" "cpu" "" .)) -}}
{{- $cores := divf (trimSuffix "m" $request) (ternary 1000 1 (hasSuffix "m" $request)) -}}
-XX:ActiveProcessorCount={{ max 1 (ceil $cores) }}
{{- end -}}
{{- end }}

{{/* The settings that API pods and workers share. */}}
{{- define "bandlot.environment" -}}
{{- $url := ternary .Values.database.url "" (hasPrefix "jdbc:" (toString .Values.database.url)) -}}
- name: SPRING_DATASOURCE_URL
  value: {{ required "database.url must name your PostgreSQL, as in jdbc:postgresql://HOST:5432/DATABASE" $url | quote }}
- name: SPRING_DATASOURCE_USERNAME
  value: {{ .Values.database.username | quote }}
- name: SPRING_DATASOURCE_HIKARI_MAXIMUMPOOLSIZE
  value: {{ .Values.database.poolSize | int | quote }}
- name: SPRING_DATASOURCE_PASSWORD
  valueFrom:
    secretKeyRef: {name: {{ include "bandlot.secretName" . }}, key: database-password}
- name: BANDLOT_SEALING_KEY
  valueFrom:
    secretKeyRef: {name: {{ include "bandlot.secretName" . }}, key: sealing-key}
- name: BANDLOT_PREVIOUS_SEALING_KEY
  valueFrom:
    secretKeyRef: {name: {{ include "bandlot.secretName" . }}, key: previous-sealing-key, optional: true}
- name: BANDLOT_REGULATOR_KEY
  valueFrom:
    secretKeyRef: {name: {{ include "bandlot.secretName" . }}, key: regulator-key}
- name: SERVER_PORT
  value: "8080"
- name: MANAGEMENT_SERVER_PORT
  value: "8081"
- name: BANDLOT_LIMITS_BODY_SIZE
  value: {{ .Values.limits.bodySize | quote }}
- name: BANDLOT_LIMITS_REQUESTS_PER_SECOND
  value: {{ .Values.limits.requestsPerSecond | int | quote }}
- name: BANDLOT_LIMITS_REQUEST_BURST
  value: {{ .Values.limits.requestBurst | int | quote }}
{{- if .Values.oidc.issuer }}
- name: BANDLOT_OIDC_ISSUER
  value: {{ .Values.oidc.issuer | quote }}
- name: BANDLOT_OIDC_AUDIENCE
  value: {{ required "oidc.audience goes with oidc.issuer" .Values.oidc.audience | quote }}
{{- end }}
{{- range $name, $value := omit .Values.extraEnv "JAVA_TOOL_OPTIONS" }}
- name: {{ $name }}
  value: {{ $value | quote }}
{{- end }}
{{- end }}
