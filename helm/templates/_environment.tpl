{{/* Given a pod's resources. With no CPU limit Java would count, and start threads for, every processor of the node. */}}
{{- define "bandlot.processorOption" -}}
{{- $request := dig "requests" "cpu" "" . | default "" | toString -}}
{{- if and $request (not (dig "limits" "cpu" "" .)) -}}
{{- $cores := divf (trimSuffix "m" $request) (ternary 1000 1 (hasSuffix "m" $request)) -}}
-XX:ActiveProcessorCount={{ max 1 (ceil $cores) }}
{{- end -}}
{{- end }}

{{/*
Given the root and a component, its container's variables. Each name appears once, since the API server refuses a repeat:
extraEnv replaces the chart's variable of the same name. It comes last, so that it can refer to the others as $(NAME).
*/}}
{{- define "bandlot.environment" -}}
{{- $values := .root.Values -}}
{{- $pods := index $values .component -}}
{{- $extra := deepCopy ($values.extraEnv | default dict) -}}
{{- $url := ternary $values.database.url "" (hasPrefix "jdbc:" (toString $values.database.url)) -}}
{{- $own := dict
    "SPRING_DATASOURCE_URL" (required "database.url must name your PostgreSQL, as in jdbc:postgresql://HOST:5432/DATABASE" $url)
    "SPRING_DATASOURCE_USERNAME" $values.database.username
    "SPRING_DATASOURCE_HIKARI_MAXIMUMPOOLSIZE" $values.database.poolSize
    "SERVER_PORT" .httpPort
    "MANAGEMENT_SERVER_PORT" .managementPort
    "BANDLOT_LIMITS_BODY_SIZE" $values.limits.bodySize
    "BANDLOT_LIMITS_REQUESTS_PER_SECOND" $values.limits.requestsPerSecond
    "BANDLOT_LIMITS_REQUEST_BURST" $values.limits.requestBurst
    "BANDLOT_WORKER_ENABLED" (eq .component "worker") -}}
{{- if eq .component "worker" -}}
  {{- $_ := set $own "BANDLOT_WORKER_CONCURRENT_ROUNDS" $pods.concurrentRounds -}}
  {{- $_ := set $own "BANDLOT_WORKER_THREADS" ($pods.threads | default 0) -}}
{{- end -}}
{{- if $values.database.caSecret -}}
  {{- $_ := set $own "SPRING_DATASOURCE_HIKARI_DATASOURCEPROPERTIES_SSLMODE" "verify-full" -}}
  {{- $_ := set $own "SPRING_DATASOURCE_HIKARI_DATASOURCEPROPERTIES_SSLROOTCERT" "/etc/bandlot/database-ca/ca.crt" -}}
{{- end -}}
{{- if $values.oidc.issuer -}}
  {{- $_ := set $own "BANDLOT_OIDC_ISSUER" $values.oidc.issuer -}}
  {{- $_ := set $own "BANDLOT_OIDC_AUDIENCE" (required "oidc.audience goes with oidc.issuer" $values.oidc.audience) -}}
{{- end -}}
{{- if $values.oidc.caSecret -}}
  {{- $_ := set $own "BANDLOT_OIDC_CA_FILE" "/etc/bandlot/oidc-ca/ca.crt" -}}
{{- end -}}
{{- $processors := include "bandlot.processorOption" ($pods.resources | default dict) -}}
{{- with list $processors $extra.JAVA_TOOL_OPTIONS | compact -}}
  {{- $_ := set $extra "JAVA_TOOL_OPTIONS" (join " " .) -}}
{{- end -}}
{{- $secretKeys := dict
    "SPRING_DATASOURCE_PASSWORD" "database-password"
    "BANDLOT_SEALING_KEY" "sealing-key"
    "BANDLOT_PREVIOUS_SEALING_KEY" "previous-sealing-key"
    "BANDLOT_REGULATOR_KEY" "regulator-key" -}}
{{- range $name, $key := $secretKeys }}
{{- if not (hasKey $extra $name) }}
- name: {{ $name }}
  valueFrom:
    secretKeyRef:
      name: {{ include "bandlot.secretName" $.root | quote }}
      key: {{ $key }}
      {{- if eq $key "previous-sealing-key" }}
      optional: true
      {{- end }}
{{- end }}
{{- end }}
{{- range $name, $_ := $extra }}{{ $_ := unset $own $name }}{{ end }}
{{- range $variables := list $own $extra }}
{{- range $name, $value := $variables }}
- name: {{ $name | quote }}
  value: {{ include "bandlot.text" $value | quote }}
{{- end }}
{{- end }}
{{- end }}
