# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash
#
# Finds or makes a place with KDE Frameworks 6: the host itself, a Debian 13 root on a Debian 12 host, or a Debian
# testing root if SCENERY_KDE is "newest".
# Everything here prints to standard error, which leaves standard output to the command that is run.

: "${checkout:?the script that sources this one sets it}"
cache=${SCENERY_BUILD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scenery-build}
if [[ ${SCENERY_KDE:-} == newest ]]; then
    debian_suite=testing debian_root=$cache/debian-testing build_suffix=-newest
else
    debian_suite=trixie debian_root=$cache/debian13 build_suffix=''
fi
data_folder=$cache/data$build_suffix

# Prints the folder in which the command $1 builds.
build_folder() {
    echo "$checkout/build-$1$build_suffix"
}

say() {
    printf 'run: %s\n' "$*" >&2
}

die() {
    say "$@"
    exit 1
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        die "'$1' needs root, and sudo is not installed"
    fi
}

# Prints "root" (a Debian root is needed), "apt" (packages can be installed by their Debian names) or "other".
host_kind() {
    local id version
    # shellcheck source=/dev/null
    read -r id version < <(. /etc/os-release 2>/dev/null && echo "${ID:-} ${VERSION_ID:-}") || true
    if [[ $debian_suite == testing || ($id == debian && $version == 12) ]]; then
        echo root
    elif [[ $id == debian && ${version:-13} -ge 13 ]]; then
        echo apt
    elif command -v apt-cache >/dev/null && apt-cache show libkf6kio-dev >/dev/null 2>&1; then
        echo apt
    else
        echo other
    fi
}

# Prints the packages of the lists "$2"... that the dpkg database below the folder $1 lacks. A renamed package provides its old name.
missing_packages() {
    local root=$1
    shift
    comm -23 <(sed '/^#/d; /^$/d' "$@" | sort -u) \
        <(dpkg-query --admindir="$root/var/lib/dpkg" -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
            sed -n 's/^installed //p' | sed 's/ ([^)]*)//g; s/, /\n/g' | sort -u)
}

# Installs the packages "$2"... through the command prefix $1, and first finishes what an interruption left undone.
apt_install() {
    local prefix=$1
    shift
    say "installing $*"
    # shellcheck disable=SC2016
    "$prefix" env DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8 sh -ec '
        dpkg --configure -a || true
        apt-get update -qq
        apt-get install -y -qq --fix-broken --no-remove
        apt-get install -y -qq --no-install-recommends "$@"' sh "$@" </dev/null >&2
}

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Created-By: Packages' | sed -n 1p
}

# Makes a minimal Debian in the folder $1. It gets that name only when it is whole.
bootstrap() {
    local target=$1 mirror
    command -v apt-get >/dev/null || die "a Debian root can only be made on a host that has apt"
    command -v debootstrap >/dev/null || [[ -x /usr/sbin/debootstrap ]] || apt_install as_root debootstrap
    [[ -n $(debian_mirror) ]] || as_root apt-get update -qq >&2
    mirror=$(debian_mirror)
    [[ -n $mirror ]] || die "apt's configuration names no Debian mirror"
    say "making a Debian $debian_suite root in $target"
    mkdir -p "$cache/downloads/$debian_suite"
    as_root rm -rf --one-file-system "$target.partial"
    as_root unshare --mount debootstrap --variant=minbase --include=ca-certificates --cache-dir="$cache/downloads/$debian_suite" \
        "$debian_suite" "$target.partial" "$mirror" </dev/null >&2
    # No package may start a daemon from the root, and apt there needs the host's way to the mirror.
    printf '#!/bin/sh\nexit 101\n' | as_root install -m 755 /dev/stdin "$target.partial/usr/sbin/policy-rc.d"
    apt-config dump Acquire::http Acquire::https Acquire::Check-Valid-Until Acquire::Check-Date |
        as_root install -m 644 /dev/stdin "$target.partial/etc/apt/apt.conf.d/90host"
    # The root can be made again, so dpkg need not wait for the disk after each file.
    echo force-unsafe-io | as_root install -m 644 /dev/stdin "$target.partial/etc/dpkg/dpkg.cfg.d/scenery"
    as_root mv "$target.partial" "$target"
}

in_root_as_root() {
    as_root unshare --mount "$checkout/scripts/enter-root" "$debian_root" 0:0 / "$@"
}

# Brings the root up to the package lists "$@". The lock makes a second ./run wait for the first.
prepare_root() {
    local missing
    mkdir -p "$cache"
    {
        flock 9
        [[ -d $debian_root ]] || bootstrap "$debian_root"
        mapfile -t missing < <(missing_packages "$debian_root" "$@")
        if ((${#missing[@]})) || [[ -e $debian_root.unfinished ]]; then
            touch "$debian_root.unfinished"
            if [[ -d /usr/local/share/ca-certificates ]]; then
                as_root cp -R /usr/local/share/ca-certificates "$debian_root/usr/local/share/"
                in_root_as_root update-ca-certificates >&2
            fi
            apt_install in_root_as_root "${missing[@]}"
            rm "$debian_root.unfinished"
        fi
    } 9>"$debian_root.lock"
}

# On a distribution whose package names are unknown here, names what the lists "$@" need and the host lacks.
check_other_host() {
    local missing=() libraries=(cairo epoxy fftw3f libdeflate libhwy libxxhash yaml-0.1) item
    for item in c++ cmake ninja pkg-config msgfmt; do
        command -v "$item" >/dev/null || missing+=("$item")
    done
    [[ $* != *studio.txt* ]] || libraries+=(gdal hdf5 libseccomp md4c md4c-html netcdf)
    for item in "${libraries[@]}"; do
        pkg-config --exists "$item" 2>/dev/null || missing+=("$item")
    done
    for item in ECM Qt6 KF6{Config,CoreAddons,GuiAddons,I18n,IconThemes,KCMUtils,KIO,WidgetsAddons,WindowSystem}; do
        compgen -G "/usr/lib*/cmake/$item" >/dev/null || compgen -G "/usr/lib/*/cmake/$item" >/dev/null ||
            [[ -d /usr/share/$item ]] || missing+=("$item")
    done
    ((${#missing[@]} == 0)) || die "install these, with their development files, and run again: ${missing[*]}"
}

# Installs the packages of the lists "$@" wherever this host builds.
prepare_environment() {
    local missing
    case $(host_kind) in
    root) prepare_root "$@" ;;
    apt)
        mapfile -t missing < <(missing_packages "" "$@")
        ((${#missing[@]} == 0)) || apt_install as_root "${missing[@]}"
        ;;
    other) check_other_host "$@" ;;
    esac
}

# Unpacks the packages of the list $1 below "$data_folder", without what they depend on. The tests that need one skip without it.
unpack_data() {
    local package scratch
    command -v apt-get >/dev/null || return 0
    mkdir -p "$data_folder"
    while read -r package; do
        [[ ! -d $data_folder/$package ]] || continue
        say "unpacking $package"
        scratch=$(mktemp -d "$data_folder/partial.XXXXXX")
        (cd "$scratch" && apt-get download -qq -o APT::Sandbox::User=root "$package" && dpkg -x ./*.deb files) </dev/null >&2 ||
            { rm -rf "$scratch" && die "cannot fetch $package; 'apt-get update' may help"; }
        # Another ./run may have been quicker.
        mv -T "$scratch/files" "$data_folder/$package" 2>/dev/null || [[ -d $data_folder/$package ]]
        rm -rf "$scratch"
    done < <(sed '/^#/d; /^$/d' "$1")
}

# Replaces this process with the command "$@" inside the root, as the same user with the same variables.
exec_in_root() {
    local enter=(unshare --mount "$checkout/scripts/enter-root" "$debian_root" "$EUID:$(id -g)" "$PWD") variables
    ((EUID != 0)) || exec "${enter[@]}" "$@"
    mapfile -d '' -t variables < <(env -0)
    exec sudo "${enter[@]}" env -i "${variables[@]}" "$@"
}
