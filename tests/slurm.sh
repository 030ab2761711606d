#!/usr/bin/env bash
# Starts or stops a private one-node Slurm that listens on loopback only. All its files lie in DIR.
#
#     tests/slurm.sh start DIR && METAGEN_SLURM_CONF=DIR/slurm.conf dotnet test; tests/slurm.sh stop DIR
#
# It needs root and Debian's slurmctld, slurmd, slurm-client and munge. DIR should be a short path without spaces.
set -euo pipefail
PATH=$PATH:/usr/sbin

fail() {
    echo "slurm.sh: $*" >&2
    exit 2
}

[ $# -eq 2 ] || fail "usage: slurm.sh start|stop DIR"
dir=$(realpath -m "$2")
export SLURM_CONF=$dir/slurm.conf

# Tries a command five times a second, for up to half a minute.
await() {
    for _ in $(seq 150); do
        "$@" && return
        sleep 0.2
    done
    return 1
}

free_ports() {
    perl -MIO::Socket::INET -e 'print join(" ", map { $_->sockport } map { IO::Socket::INET->new(LocalAddr => $ARGV[0], Listen => 1) } 1, 2), "\n"' "$1"
}

node_is_idle() { [ "$(sinfo --noheader --format=%T 2> /dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader 2> /dev/null)" ]; }

# A pid file may be stale, so the process must also name our folder.
running() { [ -f "$dir/$1.pid" ] && grep -qsaF -- "$dir/" "/proc/$(cat "$dir/$1.pid")/cmdline"; }
gone() { ! running "$1"; }

start() {
    for program in munged slurmctld slurmd sbatch; do
        command -v $program > /dev/null || fail "$program is not installed."
    done
    [ "$(id -u)" -eq 0 ] || fail "slurmd must be started by root."
    gone slurmctld || fail "a Slurm is already running in $dir."

    # Told not to listen on every address, the daemons take the one that the host's name has.
    local host address controller_port node_port
    host=$(hostname -s)
    address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
    [[ $address == 127.* ]] || fail "the name $(hostname) must have a loopback address in /etc/hosts, not '$address'."
    read -r controller_port node_port < <(free_ports "$address")

    mkdir -p "$dir/state" "$dir/spool"
    (umask 077 && head -c 128 /dev/urandom > "$dir/munge.key")
    cat > "$SLURM_CONF" << END
ClusterName=metagen
SlurmctldHost=$host($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$dir/munge.socket,cred_expire=5
SlurmUser=root
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
SlurmctldLogFile=$dir/slurmctld.log
SlurmdLogFile=$dir/slurmd.log
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
ReturnToService=2
NodeName=node NodeHostname=$host NodeAddr=$address CPUs=2
PartitionName=main Nodes=node Default=YES MaxTime=INFINITE State=UP
END

    trap 'stop' EXIT
    munged --force --socket="$dir/munge.socket" --key-file="$dir/munge.key" --pid-file="$dir/munged.pid" \
        --log-file="$dir/munged.log" --seed-file="$dir/munged.seed" --origin="$address"
    slurmctld -c -f "$SLURM_CONF"
    slurmd -c -N node -f "$SLURM_CONF"
    await node_is_idle || fail "the node did not come up; see the logs in $dir."
    trap - EXIT
}

stop() {
    if running slurmctld && running slurmd; then
        scancel --partition=main || true
        await queue_is_empty || true
    fi

    for daemon in slurmd slurmctld munged; do
        if running $daemon; then
            kill "$(cat "$dir/$daemon.pid")"
            await gone $daemon || kill -KILL "$(cat "$dir/$daemon.pid")"
        fi
    done
}

case $1 in
    start | stop) $1 ;;
    *) fail "usage: slurm.sh start|stop DIR" ;;
esac
