# Alerting rules for `ipc-trace metrics`. docs/alerts.md has the setup.
groups:
  - name: ipc-trace
    rules:
      # ipc-trace has confirmed the finding already, so this needs no `for`.
      - alert: IpcTraceFindingOngoing
        expr: ipc_trace_finding_active{severity!="note"} > 0
        annotations:
          summary: '{{ $labels.kind }} is ongoing on {{ $labels.instance }}'
          description: 'Run `ipc-trace doctor <logs> --since 10m`, and `ipc-trace explain {{ $labels.kind }}`.'

      # Unlike increase(), this stays quiet when the exporter restarts, and keeps firing while a fault repeats.
      - alert: IpcTraceFindingHappened
        expr: time() - ipc_trace_finding_last_timestamp_seconds{severity!="note"} < 300
        annotations:
          summary: '{{ $labels.kind }} happened on {{ $labels.instance }} in the last 5 minutes'
          description: 'Run `ipc-trace doctor <logs> --since 10m`, and `ipc-trace explain {{ $labels.kind }}`.'

      # For the textfile collector, which keeps serving a file that nothing updates.
      - alert: IpcTraceMetricsStale
        expr: |
          time() - ipc_trace_last_line_timestamp_seconds > 300
            unless ignoring (kind, severity) ipc_trace_finding_active{kind="log-stale", severity="error"} > 0
        for: 1m
        labels:
          severity: error
        annotations:
          summary: 'The metrics of {{ $labels.instance }} show no trace line in the last 5 minutes'
          description: 'Check that the service is running, and that `ipc-trace metrics` still is.'

      - alert: IpcTraceExporterDown
        expr: up{job="ipc-trace"} == 0
        for: 2m
        labels:
          severity: error
        annotations:
          summary: 'Prometheus cannot scrape ipc-trace on {{ $labels.instance }}'
          description: 'No finding of this instance can alert. Check its host, and `ipc-trace metrics --listen`.'
