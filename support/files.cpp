// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/files.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QScopeGuard>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace fs = std::filesystem;

namespace Scenery
{
namespace
{

fs::path nativePath(const QString &path)
{
    return toBytes(path).toStdString();
}

bool writeAll(int descriptor, QByteArrayView content)
{
    while (!content.isEmpty()) {
        const ssize_t written = ::write(descriptor, content.data(), content.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        content = content.sliced(std::max<ssize_t>(written, 0));
    }
    return true;
}

/// Some file systems cannot be told to write, and that is no failure.
bool flush(int descriptor)
{
    return ::fsync(descriptor) == 0 || errno == EINVAL || errno == ENOSYS || errno == ENOTSUP;
}

/// Makes a rename last. If this fails, a power cut leaves the old file, which is whole too.
void flushFolder(const fs::path &folder)
{
    if (const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); descriptor >= 0) {
        flush(descriptor);
        ::close(descriptor);
    }
}

/// Creates a hidden file beside @p target and gives its path in @p draft. Unlike mkstemp(), this obeys the umask.
int createDraft(const fs::path &target, fs::path &draft)
{
    static std::atomic<unsigned> counter;
    int descriptor = -1;
    do {
        draft = target.parent_path() / (".scenery-" + std::to_string(::getpid()) + '-' + std::to_string(counter++));
        descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor < 0 && errno == EEXIST);
    return descriptor;
}

}

QByteArray readFile(const QString &path, qsizetype maxBytes)
{
    const auto failure = [&](const QString &cause) { return Error(i18n("cannot read “%1”: %2", printable(path), cause)); };
    const int descriptor = path == u'-' ? ::dup(STDIN_FILENO) : ::open(nativePath(path).c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        throw failure(qt_error_string(errno));
    }
    const auto closer = qScopeGuard([&] { ::close(descriptor); });
    const auto tooLarge = [&] { return failure(i18n("it is larger than the limit of %1 bytes", maxBytes)); };
    if (struct stat facts = {}; ::fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_size > maxBytes) {
        throw tooLarge();
    }

    QByteArray content;
    std::array<char, 65536> block;
    while (const ssize_t count = ::read(descriptor, block.data(), block.size())) {
        if (count < 0 && errno != EINTR) {
            throw failure(qt_error_string(errno));
        }
        if (content.size() + count > maxBytes) {
            throw tooLarge();
        }
        // Left to itself, the buffer would double beyond the limit.
        if (content.size() + count > content.capacity()) {
            content.reserve(std::min(2 * (content.size() + count), maxBytes));
        }
        content.append(block.data(), std::max<ssize_t>(count, 0));
    }
    return content;
}

void writeFile(const QString &path, QByteArrayView content, Durability durability)
{
    const auto failure = [&](const QString &cause) { return Error(i18n("cannot write “%1”: %2", printable(path), cause)); };

    fs::path target = nativePath(path);
    struct stat existing = {};
    const bool exists = ::stat(target.c_str(), &existing) == 0;
    if (exists) {
        if (!S_ISREG(existing.st_mode)) {
            throw failure(i18n("it is not a regular file"));
        }
        std::error_code error;
        target = fs::canonical(target, error);
        if (error || ::access(target.c_str(), W_OK) != 0) {
            throw failure(qt_error_string(error ? error.value() : errno));
        }
    }

    fs::path draft;
    const int descriptor = createDraft(target, draft);
    if (descriptor < 0) {
        throw failure(qt_error_string(errno));
    }
    if (exists) {
        ::fchmod(descriptor, existing.st_mode & 0777); // Fails on file systems without modes, where it does not matter.
    }
    const bool durable = exists || durability == Durability::Always;
    const bool written = writeAll(descriptor, content) && (!durable || flush(descriptor));
    if (::close(descriptor) != 0 || !written || ::rename(draft.c_str(), target.c_str()) != 0) {
        const int cause = errno;
        ::unlink(draft.c_str());
        throw failure(qt_error_string(cause));
    }
    if (durable) {
        flushFolder(target.has_parent_path() ? target.parent_path() : ".");
    }
}

void replaceFile(const QString &draft, const QString &path)
{
    const int descriptor = ::open(nativePath(draft).c_str(), O_RDONLY | O_CLOEXEC);
    const bool flushed = descriptor >= 0 && flush(descriptor);
    if (descriptor < 0 || ::close(descriptor) != 0 || !flushed || ::rename(nativePath(draft).c_str(), nativePath(path).c_str()) != 0) {
        throw Error(i18n("cannot write “%1”: %2", printable(path), qt_error_string(errno)));
    }
    flushFolder(nativePath(path).parent_path());
}

bool isFolder(const QString &path)
{
    std::error_code error;
    return fs::is_directory(nativePath(path), error);
}

void overwriteFile(const QString &path, QByteArrayView content)
{
    const int descriptor = ::open(nativePath(path).c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    const bool written = descriptor >= 0 && writeAll(descriptor, content);
    if (descriptor < 0 || ::close(descriptor) != 0 || !written) {
        throw Error(i18n("cannot write “%1”: %2", printable(path), qt_error_string(errno)));
    }
}

QStringList listFolder(const QString &path)
{
    QStringList names;
    std::error_code error;
    for (fs::directory_iterator entry(nativePath(path), error); !error && entry != fs::directory_iterator(); entry.increment(error)) {
        names.append(fromBytes(entry->path().filename().native()));
    }
    if (error) {
        throw Error(i18n("cannot list “%1”: %2", printable(path), qt_error_string(error.value())));
    }
    names.sort();
    return names;
}

QString parentPath(const QString &path)
{
    return path.left(std::max<qsizetype>(path.lastIndexOf(u'/'), 1));
}

QString lastName(const QString &path)
{
    const QString name = path.section(u'/', -1, -1, QString::SectionSkipEmpty);
    return name.isEmpty() ? path.left(1) : name;
}

bool isWithin(QStringView path, QStringView folder)
{
    return path.startsWith(folder) && (path.size() == folder.size() || folder.endsWith(u'/') || path[folder.size()] == u'/');
}

FileStamp stampOf(const QString &path)
{
    struct stat status = {};
    ::stat(toBytes(path).constData(), &status);
    return {static_cast<qint64>(status.st_ino), status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
}

}
