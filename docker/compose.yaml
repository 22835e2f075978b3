# One broker and one Flink cluster for a trial, without logins, and so on loopback only.
#   WAYSIDE_LABELS=$PWD/town.osm.pbf docker compose -p wayside -f docker/compose.yaml up --build

x-flink: &flink
  build:
    context: ../job/target
    dockerfile: ../../docker/Dockerfile
  environment:
    FLINK_PROPERTIES: |
      jobmanager.rpc.address: jobmanager
      rest.address: jobmanager
      taskmanager.numberOfTaskSlots: 2
      execution.checkpointing.dir: file:///var/lib/wayside/checkpoints
      execution.checkpointing.savepoint-dir: file:///var/lib/wayside/savepoints
      execution.checkpointing.externalized-checkpoint-retention: RETAIN_ON_CANCELLATION
      metrics.reporter.prom.factory.class: org.apache.flink.metrics.prometheus.PrometheusReporterFactory
      metrics.reporter.prom.port: 9249
  volumes:
    - state:/var/lib/wayside
    - ./wayside.conf:/etc/wayside/wayside.conf:ro
    - ${WAYSIDE_LABELS:?set it to the absolute path of a label file}:/data/labels:ro

services:
  kafka:
    image: apache/kafka:4.2.2
    ports:
      - "127.0.0.1:9092:9092"
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,STACK://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,STACK://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,STACK:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: STACK
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_NUM_PARTITIONS: 4
      # With the defaults, which want three brokers, transactions hang and nothing fails.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    volumes:
      - topics:/var/lib/kafka/data
    healthcheck:
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --list
      interval: 10s
      retries: 12

  jobmanager:
    <<: *flink
    command: jobmanager
    ports:
      - "127.0.0.1:8081:8081"
      # Restarts and checkpoints, which the alerts need, are the JobManager's metrics.
      - "127.0.0.1:9250:9249"
    healthcheck:
      test: ["CMD", "bash", "-c", ": </dev/tcp/jobmanager/8081"]
      interval: 5s
      retries: 24

  taskmanager:
    <<: *flink
    command: taskmanager
    ports:
      - "127.0.0.1:9249:9249"
    depends_on:
      - jobmanager

  submit:
    <<: *flink
    # A second job of the same name would fence the first one's transactions.
    command:
      - bash
      - -c
      - >-
        flink list --running | grep -q ' : wayside (' ||
        flink run --detached /opt/wayside/wayside-job.jar --config /etc/wayside/wayside.conf
    depends_on:
      kafka:
        condition: service_healthy
      jobmanager:
        condition: service_healthy

volumes:
  state:
  topics:
