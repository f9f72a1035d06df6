// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/ownpages.h"

#include <memory>
#include <span>

#include <sys/mman.h>

namespace Scenery
{

QImage imageInOwnPages(int width, int height, QImage::Format format)
{
    using Pages = std::span<uchar>;
    const std::size_t bytes = std::size_t{4} * width * height;
    void *start = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
    if (start == MAP_FAILED) {
        throw std::bad_alloc();
    }
    const auto release = [](void *info) {
        const std::unique_ptr<Pages> pages(static_cast<Pages *>(info));
        ::munmap(pages->data(), pages->size());
    };
    auto *pages = new Pages(static_cast<uchar *>(start), bytes);
    return {pages->data(), width, height, format, release, pages};
}

}
