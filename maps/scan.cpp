// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/scan.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>
#include <cstring>
#include <ctime>
#include <unordered_set>

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace Scenery
{
namespace
{

/// Each level holds a descriptor open, of which a process has 1,024 as a rule.
constexpr size_t deepestLevel = 400;
/// At 32 bytes and a name each, about 3 GB.
constexpr size_t mostEntries = 50'000'000;
constexpr size_t entriesBetweenReports = 1024;
/// The unit of st_blocks.
constexpr std::int64_t blockBytes = 512;

struct FolderCloser {
    void operator()(DIR *folder) const
    {
        closedir(folder);
    }
};
using Folder = std::unique_ptr<DIR, FolderCloser>;

/// Null, with errno set, on failure.
Folder openFolder(int parent, const char *name, int flags)
{
    const int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_CLOEXEC | flags);
    Folder folder(descriptor < 0 ? nullptr : fdopendir(descriptor));
    if (descriptor >= 0 && !folder) {
        close(descriptor);
    }
    return folder;
}

class Scanner
{
public:
    Scanner(const std::function<void(qint64)> &progress, const std::stop_token &stop)
        : m_progress(progress)
        , m_stop(stop)
    {
    }

    std::optional<FolderTree> run(const QString &path)
    {
        const Folder folder = openFolder(AT_FDCWD, toBytes(path).constData(), 0);
        struct stat status = {};
        if (!folder || fstat(dirfd(folder.get()), &status) != 0) {
            const QString cause = qt_error_string(errno);
            throw Error(i18n("cannot read the folder “%1”: %2", printable(path), cause));
        }
        m_device = status.st_dev;
        m_tree.path = path;
        m_tree.names = std::make_unique<std::pmr::monotonic_buffer_resource>();
        add("", status);
        fill(m_tree.entries.front(), folder.get());
        return m_stop.stop_requested() ? std::nullopt : std::optional(std::move(m_tree));
    }

private:
    /// A deque's elements stay where they are as it grows, so @p entry outlasts the descent.
    void fill(TreeEntry &entry, DIR *folder)
    {
        auto &entries = m_tree.entries;
        entry.firstChild = entries.size();
        list(folder);
        entry.childCount = entries.size() - entry.firstChild;
        for (size_t index = entry.firstChild; index < entry.firstChild + entry.childCount && !m_stop.stop_requested(); ++index) {
            TreeEntry &child = entries[index];
            if (child.isFolder) {
                descend(child, dirfd(folder));
            }
            entry.bytes += child.bytes;
            entry.files += child.files;
        }
        const auto first = entries.begin() + entry.firstChild;
        std::sort(first, first + entry.childCount, [](const TreeEntry &one, const TreeEntry &other) {
            return one.bytes != other.bytes ? one.bytes > other.bytes : std::strcmp(one.name, other.name) < 0;
        });
    }

    void descend(TreeEntry &entry, int parent)
    {
        if (m_trail.size() >= deepestLevel) {
            complain(entry.name, i18n("it is more than %1 folders deep", deepestLevel));
        } else if (const Folder folder = openFolder(parent, entry.name, O_NOFOLLOW)) {
            m_trail.push_back(entry.name);
            fill(entry, folder.get());
            m_trail.pop_back();
        } else {
            complain(entry.name, qt_error_string(errno));
        }
    }

    void list(DIR *folder)
    {
        while (!m_stop.stop_requested()) {
            errno = 0;
            const dirent *item = readdir(folder);
            if (!item) {
                if (errno != 0) {
                    complain("", qt_error_string(errno));
                }
                return;
            }
            if (const std::string_view name = item->d_name; name != "." && name != "..") {
                examine(dirfd(folder), item->d_name);
            }
        }
    }

    void examine(int parent, const char *name)
    {
        struct stat status = {};
        if (fstatat(parent, name, &status, AT_SYMLINK_NOFOLLOW | AT_NO_AUTOMOUNT) != 0) {
            // A file that has just been deleted takes no space.
            if (errno != ENOENT) {
                complain(name, qt_error_string(errno));
            }
        } else if (S_ISDIR(status.st_mode)) {
            if (status.st_dev == m_device) {
                add(name, status);
            } else {
                ++m_tree.otherFileSystems;
            }
        } else if (status.st_nlink <= 1 || m_linked[status.st_dev].insert(status.st_ino).second) {
            // On an overlay file system a file has its layer's device, so a file's device does not mark a mount point.
            add(name, status);
        }
    }

    void add(std::string_view name, const struct stat &status)
    {
        if (m_tree.entries.size() >= mostEntries) {
            throw Error(i18n("“%1” holds more than %2 files; map one of its folders", printable(m_tree.path), mostEntries));
        }
        auto *kept = static_cast<char *>(m_tree.names->allocate(name.size() + 1, 1));
        *std::ranges::copy(name, kept).out = '\0';
        const bool isFolder = S_ISDIR(status.st_mode);
        m_tree.entries.push_back({
            .name = kept,
            .bytes = status.st_blocks * blockBytes,
            .files = isFolder ? 0U : 1U,
            .isFolder = isFolder,
            .kind = S_ISREG(status.st_mode) ? m_kinds.of(name, (status.st_mode & S_IXUSR) != 0) : FileKind::Other,
            .ageClass = static_cast<std::uint8_t>(ageClassOf(m_now - std::clamp<std::int64_t>(status.st_mtime, 0, m_now))),
        });
        if (m_progress && m_tree.entries.size() % entriesBetweenReports == 0) {
            m_progress(static_cast<qint64>(m_tree.entries.size()));
        }
    }

    void complain(const char *name, const QString &cause)
    {
        if (++m_tree.problemCount > FolderTree::keptProblems) {
            return;
        }
        QString path = m_tree.path.endsWith(u'/') ? m_tree.path : QString(m_tree.path + u'/');
        for (const char *step : m_trail) {
            path += fromBytes(step) + u'/';
        }
        m_tree.problems.append({path + fromBytes(name), cause});
    }

    const std::function<void(qint64)> &m_progress;
    const std::stop_token &m_stop;
    const std::int64_t m_now = std::time(nullptr);
    FolderTree m_tree;
    FileKinds m_kinds;
    dev_t m_device = 0;
    std::unordered_map<dev_t, std::unordered_set<ino_t>> m_linked;
    std::vector<const char *> m_trail;
};

}

std::optional<FolderTree> scanFolder(const QString &path, const std::function<void(qint64)> &progress, const std::stop_token &stop)
{
    return Scanner(progress, stop).run(path);
}

}
