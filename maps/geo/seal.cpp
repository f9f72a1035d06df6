// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/seal.h"

#include <cerrno>
#include <future>
#include <memory>

#include <seccomp.h>

namespace Scenery
{
namespace
{

void sealThisThread()
{
    const std::unique_ptr<void, decltype(&seccomp_release)> filter(seccomp_init(SCMP_ACT_ALLOW), seccomp_release);
    if (!filter) {
        return;
    }
    for (const char *call : {"open", "openat", "openat2", "creat", "socket", "socketcall", "connect", "execve", "execveat"}) {
        seccomp_rule_add(filter.get(), SCMP_ACT_ERRNO(EACCES), seccomp_syscall_resolve_name(call), 0);
    }
    seccomp_load(filter.get());
}

}

void runSealed(const std::function<void()> &prepare, const std::function<void()> &work)
{
    std::async(std::launch::async, [&] {
        prepare();
        sealThisThread();
        work();
    }).get();
}

}
