apiVersion: v1
kind: Service
metadata:
  name: {{ include "bandlot.name" . }}
  labels:
    {{- include "bandlot.labels" . | nindent 4 }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "bandlot.selector" . | nindent 4 }}
    app.kubernetes.io/component: api
  ports:
    - {name: http, port: {{ include "bandlot.text" .Values.service.port }}, targetPort: http}
