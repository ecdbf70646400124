{{- if .Values.ingress.enabled }}
{{- $host := required "ingress.host is missing" .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "bandlot.name" . }}
  labels:
    {{- include "bandlot.labels" . | nindent 4 }}
  annotations: {{ include "bandlot.textMap" (.Values.ingress.annotations | default dict) }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {hosts: [{{ $host | quote }}], secretName: {{ . | quote }}}
  {{- end }}
  rules:
    - host: {{ $host | quote }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: {{ include "bandlot.name" . }}, port: {name: http}}
{{- end }}
