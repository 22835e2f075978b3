# For the Flink Kubernetes operator 1.13 or newer. Put in your image, brokers and bucket, and create the Secret
# wayside-kafka with the keys username and password. The manual's operations page lists that user's ACLs.
apiVersion: v1
kind: ConfigMap
metadata:
  name: wayside-options
data:
  wayside.conf: |
    kafka = kafka:9093
    labels = s3://BUCKET/labels/town-1.osm.pbf
    kafka.security.protocol = SASL_SSL
    kafka.sasl.mechanism = SCRAM-SHA-512
    kafka.sasl.jaas.config = org.apache.kafka.common.security.scram.ScramLoginModule required username="${env:KAFKA_USERNAME}" password="${env:KAFKA_PASSWORD}";
---
apiVersion: flink.apache.org/v1beta1
kind: FlinkDeployment
metadata:
  name: wayside
spec:
  image: wayside:0.1.0
  flinkVersion: v2_2
  mode: native
  serviceAccount: flink
  flinkConfiguration:
    taskmanager.numberOfTaskSlots: "2"
    state.backend.type: rocksdb
    execution.checkpointing.incremental: "true"
    execution.checkpointing.dir: s3://BUCKET/checkpoints
    execution.checkpointing.savepoint-dir: s3://BUCKET/savepoints
    # The job sets this too, but the operator reads only what stands here.
    execution.checkpointing.interval: 1s
    high-availability.type: kubernetes
    high-availability.storageDir: s3://BUCKET/ha
    metrics.reporter.prom.factory.class: org.apache.flink.metrics.prometheus.PrometheusReporterFactory
    metrics.reporter.prom.port: "9249"
  jobManager:
    resource:
      cpu: 1
      memory: 2048m
  taskManager:
    resource:
      cpu: 2
      memory: 4096m
  podTemplate:
    spec:
      containers:
        - name: flink-main-container
          ports:
            - name: metrics
              containerPort: 9249
          env:
            - name: ENABLE_BUILT_IN_PLUGINS
              value: flink-s3-fs-presto-2.2.1.jar
            - name: KAFKA_USERNAME
              valueFrom:
                secretKeyRef:
                  name: wayside-kafka
                  key: username
            - name: KAFKA_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: wayside-kafka
                  key: password
          volumeMounts:
            - name: options
              mountPath: /etc/wayside
              readOnly: true
      volumes:
        - name: options
          configMap:
            name: wayside-options
  job:
    jarURI: local:///opt/wayside/wayside-job.jar
    args: ["--config", "/etc/wayside/wayside.conf"]
    parallelism: 2
    upgradeMode: savepoint
