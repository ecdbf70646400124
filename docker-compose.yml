# The service and its PostgreSQL. docs/deployment.md shows how to write the .env file that this reads.
services:
  bandlot:
    build: .
    image: bandlot:1.2.0
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/bandlot
      SPRING_DATASOURCE_USERNAME: bandlot
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
      # Left empty, each is made at the first start: the regulator's key is printed once, and the sealing key is
      # kept in the volume "data".
      BANDLOT_REGULATOR_KEY: ${BANDLOT_REGULATOR_KEY:-}
      BANDLOT_SEALING_KEY: ${BANDLOT_SEALING_KEY:-}
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy
    stop_grace_period: 1m
    restart: unless-stopped

  postgres:
    image: postgres:18
    # Parallel queries fail within Docker's default of 64 MB.
    shm_size: 256mb
    environment:
      POSTGRES_DB: bandlot
      POSTGRES_USER: bandlot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=bandlot", "--dbname=bandlot"]
      interval: 5s
      retries: 30
    stop_grace_period: 1m
    restart: unless-stopped

volumes:
  data:
  database:
