// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <functional>

namespace Scenery
{

/**
 * Runs @p prepare and then @p work on a thread of their own, waits for them, and throws what they throw. During @p work, the
 * kernel lets that thread open no file and no socket, and start no program.
 *
 * Geographic files can name other files and URLs in many places, which their libraries would follow. On a kernel without seccomp
 * the work runs all the same, so this must not be its only guard.
 */
void runSealed(const std::function<void()> &prepare, const std::function<void()> &work);

}
