{{- with .Values.secrets }}
{{- if and (not .existingSecret) (or .databasePassword .sealingKey .regulatorKey) }}
{{- if lt (len (toString .sealingKey)) 32 }}
{{- fail "secrets.sealingKey needs at least 32 characters; make one with: openssl rand -hex 32" }}
{{- end }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "bandlot.secretName" $ }}
  labels:
    {{- include "bandlot.labels" $ | nindent 4 }}
  annotations:
    # The database outlives the release, and cannot be read without the sealing key.
    helm.sh/resource-policy: keep
type: Opaque
data:
  database-password: {{ required "secrets.databasePassword is missing" .databasePassword | toString | b64enc | quote }}
  sealing-key: {{ .sealingKey | toString | b64enc | quote }}
  regulator-key: {{ required "secrets.regulatorKey is missing" .regulatorKey | toString | b64enc | quote }}
  {{- with .previousSealingKey }}
  previous-sealing-key: {{ . | toString | b64enc | quote }}
  {{- end }}
{{- end }}
{{- end }}
