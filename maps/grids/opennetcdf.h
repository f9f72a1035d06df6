// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/files.h"

#include <QFile>

#include <limits>
#include <mutex>
#include <vector>

// What a NetCDF file holds, without its meaning. Everything here needs the lock, and failures throw Error.

namespace Scenery
{

/// libnetcdf is for one thread at a time.
std::unique_lock<std::recursive_mutex> lockNetCdf();

bool beginsAsNetCdf(QByteArrayView head);

class OpenNetCdf;

/// How stored numbers become values.
struct NetCdfPacking {
    std::vector<double> gaps;
    /// Added to a negative number that is really unsigned.
    double wrap = 0;
    double scale = 1;
    double offset = 0;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// Many files give the valid range of packed numbers as values, against the conventions.
    bool limitsValues = false;

    /// A gap becomes NaN.
    void unpack(std::vector<double> &numbers) const;
    /// For coordinates, whose valid ranges are often rounded inward, or are those of another way to count longitudes.
    NetCdfPacking withoutLimits() const;
};

struct StoredDimension {
    int id = 0;
    QString name;
    qsizetype size = 0;
};

struct StoredVariable {
    const OpenNetCdf *file = nullptr;
    int group = 0;
    int id = 0;
    int type = 0;
    /// That of its group, which is empty or ends in a slash.
    QString folder;
    QString name;
    /// The slowest first.
    std::vector<StoredDimension> dimensions;

    QString path() const;
    bool isNumeric() const;
    /// The place of a dimension among its own, or -1.
    int indexOf(const StoredDimension &dimension) const;

    /// These are empty for an attribute that it lacks.
    QString text(const char *attribute) const;
    std::vector<double> numbers(const char *attribute) const;
    /// All of them as text, with commas between numbers.
    QList<std::pair<QString, QString>> attributes() const;
    /// Empty for a pure number.
    QString units() const;
    NetCdfPacking packing() const;

    /// The stored numbers along two of its dimensions, row by row, and at @p start on the others. Either may be -1 for none.
    std::vector<double> read(int rows, int columns, std::vector<std::size_t> start = {}) const;
};

class OpenNetCdf
{
public:
    explicit OpenNetCdf(const QString &path);
    ~OpenNetCdf();
    Q_DISABLE_COPY_MOVE(OpenNetCdf)

    [[noreturn]] void refuse(const QString &cause) const;
    void check(int status) const;

    FileStamp stamp() const;
    /// Of every group, the root's first.
    const std::vector<StoredVariable> &variables() const;
    /// What an attribute of @p from means by this name: the variable in the nearest group around it, or at that path. Null for none.
    const StoredVariable *find(const QString &name, const StoredVariable &from) const;

private:
    void readGroup(int group, const QString &folder);

    QString m_name;
    FileStamp m_stamp;
    QFile m_file;
    int m_id = -1;
    std::vector<StoredVariable> m_variables;
};

}
