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
